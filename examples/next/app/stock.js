'use client'

import { useEffect, useState } from 'react'
import { API_URL } from './api-url'

export function Stock({ id }) {
  const [text, setText] = useState('…')

  // This request leaves from the browser.
  useEffect(() => {
    fetch(`${API_URL}/teas/${id}/stock`)
      .then(async (response) =>
        response.ok ? `${(await response.json()).stock} in stock` : `error ${response.status}`,
      )
      .then(setText, (error) => setText(error.message))
  }, [id])

  return <output>{text}</output>
}
