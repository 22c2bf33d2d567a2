const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' })

export const formatNumber = (count: number): string => count.toLocaleString('en')

export const formatClock = (time: number): string => clock.format(time)

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return '<1 ms'
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

export function splitUrl(url: string): { host: string; path: string } {
  const [, host = '', path] = /^\w+:\/\/([^/?]*)(.*)/s.exec(url) ?? []
  return { host, path: path ?? url }
}
