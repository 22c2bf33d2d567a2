export async function render() {
  const text = await (await fetch(`${import.meta.env.VITE_API}/server`)).text()
  return `<script>window.early = ${JSON.stringify(text)}; import('/main.js')</script>`
}
