import { useEffect, useState } from 'react'

const API_URL = import.meta.env.VITE_API_URL ?? 'http://127.0.0.1:4010'

async function ask(method, path) {
  const response = await fetch(API_URL + path, { method })
  if (!response.ok) throw new Error(`The API answered ${response.status}.`)
  return response.json()
}

export function Shop() {
  const [teas, setTeas] = useState([])
  const [problem, setProblem] = useState()

  useEffect(() => {
    ask('GET', '/teas').then(setTeas, setProblem)
  }, [])

  const order = (name) =>
    ask('POST', `/teas/${name}/orders`)
      .then(() => ask('GET', '/teas'))
      .then(setTeas, setProblem)

  return (
    <>
      <h1>Tea shop</h1>
      {problem && <p role="alert">{problem.message}</p>}
      {teas.map(({ name, tins }) => (
        <p key={name}>
          {name}: {tins} tins{' '}
          <button type="button" onClick={() => order(name)}>
            Order {name}
          </button>
        </p>
      ))}
    </>
  )
}
