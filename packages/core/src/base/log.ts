import { boundedMap } from './bounded-map'

export interface Log {
  warn(message: string): void
  /** Warns unless a warning on this `topic` was given before. */
  warnOnce(topic: string, message: string): void
}

/** Spells out control characters, so that a URL or a body cannot steer the terminal. */
export function printable(text: string): string {
  const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return text.replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, spell)
}

export function createLog(): Log {
  const topics = boundedMap<string, true>(10_000)
  const warn = (message: string): void => console.warn(`swetch: ${printable(message)}`)

  return {
    warn,
    warnOnce(topic: string, message: string): void {
      if (topics.has(topic)) return
      topics.set(topic, true)
      warn(message)
    },
  }
}
