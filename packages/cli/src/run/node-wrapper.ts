import { chmodSync, existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { preloadOption, type RunFolder } from '@swetch/core/run'

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`

/**
 * A PATH on which `node` puts the preload back before it starts the real one. Scripts such as
 * `NODE_OPTIONS=--experimental-vm-modules jest` replace the variable, and would reach the network unseen.
 */
export function pathWithNodeWrapper(folder: RunFolder): Record<string, string> {
  const { PATH = '' } = process.env
  const hasNode = PATH.split(delimiter).some((directory) => existsSync(join(directory, 'node')))
  if (process.platform === 'win32' || !hasNode) return {}

  const script = [
    '#!/bin/sh',
    `preload=${quoted(preloadOption())}`,
    `own=${quoted(folder.path)}`,
    'case $NODE_OPTIONS in *"$preload"*) ;; *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the shell's syntax.
    'node=$(PATH=${PATH##*"$own":}; command -v node)',
    `case $node in '' | "$0") node=${quoted(process.execPath)} ;; esac`,
    'exec "$node" "$@"',
  ]
  chmodSync(folder.addFile('node', `${script.join('\n')}\n`), 0o755)
  return { PATH: folder.path + delimiter + PATH }
}
