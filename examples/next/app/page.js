import { cookies } from 'next/headers'
import { API_URL } from './api-url'
import { Stock } from './stock'

async function signIn() {
  'use server'
  const jar = await cookies()
  jar.set('user', 'Ada', { httpOnly: true })
}

export default async function Shop() {
  const user = (await cookies()).get('user')?.value
  // This request leaves from the server. Without swetch, Next.js would keep its answer for an hour.
  const response = await fetch(`${API_URL}/teas`, { next: { revalidate: 3600 } })
  if (!response.ok) return <p role="alert">The API answered {response.status}.</p>
  const teas = await response.json()

  return (
    <main>
      <h1>Tea shop</h1>
      <ul>
        {teas.map(({ id, name }) => (
          <li key={id}>
            {name}: <Stock id={id} />
          </li>
        ))}
      </ul>
      <form action={signIn}>{user ? <p>Signed in as {user}</p> : <button type="submit">Sign in</button>}</form>
    </main>
  )
}
