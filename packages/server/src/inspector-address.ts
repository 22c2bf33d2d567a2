/** The inspector's address, to be printed on `output`. The token is shown only in a terminal, and so never in a CI log. */
export function inspectorAddress(serverUrl: string, token: string | undefined, output: NodeJS.WriteStream): string {
  const query = token ? `?token=${output.isTTY ? encodeURIComponent(token) : '<your token>'}` : ''
  return `${serverUrl}/__swetch/${query}`
}
