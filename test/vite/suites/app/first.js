window.first = fetch(`${import.meta.env.VITE_API}/first`).then((response) => response.text())
