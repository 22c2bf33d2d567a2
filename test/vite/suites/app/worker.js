self.onmessage = async ({ data }) => postMessage(await (await fetch(data)).text())
