/** Every error that swetch raises on purpose. Its message names the cause and the fix, and holds no secret. */
export class SwetchError extends Error {
  override readonly name = 'SwetchError'
  /** Stable, for programs to test. */
  readonly code: `SWETCH_${string}`
  /** The status to answer with, where the error ends a request. */
  readonly status: number

  constructor(code: `SWETCH_${string}`, message: string, options: { cause?: unknown; status?: number } = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined)
    this.code = code
    this.status = options.status ?? 500
  }
}

export function messageOf(error: unknown): string {
  // Not `instanceof Error`: under Jest, Node's own errors belong to another realm.
  return String((error as Error | undefined)?.message || codeOf(error) || error)
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

/** Runs one of the user's hooks, and names it if it throws. */
export async function runHook<Result>(name: string, call: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await call()
  } catch (cause) {
    throw hookError(name, `threw: ${messageOf(cause)}`, cause)
  }
}

export function hookError(name: string, what: string, cause?: unknown): SwetchError {
  return new SwetchError('SWETCH_HOOK_FAILED', `The ${name} hook ${what}. Fix it, or remove the option.`, { cause })
}
