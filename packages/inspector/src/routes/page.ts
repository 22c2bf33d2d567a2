import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { SwetchError } from '@swetch/core/base'

export interface Page {
  html: string
  /** Its Content-Security-Policy: its own script and style, images from data, and requests to swetch alone. */
  policy: string
}

/** The page is one file, since a browser would not add the token to the address of a script or a style sheet. */
export function readPage(): Page {
  const html = readHtml()
  const hashOf = (tag: string): string => {
    const content = new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`, 's').exec(html)?.[1] ?? ''
    return `'sha256-${hash('sha256', content, 'base64')}'`
  }
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf('script')}`,
    `style-src ${hashOf('style')}`,
    'img-src data:',
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ]
  return { html, policy: policy.join('; ') }
}

function readHtml(): string {
  try {
    // From the bundle, which lies in dist/.
    return readFileSync(new URL('inspector/index.html', import.meta.url), 'utf8')
  } catch (cause) {
    const message = "Cannot read the inspector's page, dist/inspector/index.html. Install swetch again."
    throw new SwetchError('SWETCH_NO_INSPECTOR', message, { cause })
  }
}
