import { join } from 'node:path'
import { scopeFolderName } from '../matching/file-names'

/** No host's folder starts with an underscore. */
export const SCOPES_FOLDER = '_scopes'

/** The folder that holds a scope's recordings, or the unscoped ones. */
export function scopeRoot(dataDirectory: string, scope: string | undefined): string {
  return scope ? join(dataDirectory, SCOPES_FOLDER, scopeFolderName(scope)) : dataDirectory
}

export function isRecordingName(name: string): boolean {
  return name.endsWith('.json') && !name.startsWith('.')
}

/** The name includes a hash of the content, so a new body file never overwrites one that a recording still uses. */
export function bodyFileName(recordingFileName: string, contentDigest: string, extension: string): string {
  return `${recordingFileName.replace(/\.json$/, '')}.${contentDigest.slice(0, 10)}.${extension}`
}

/** What `bodyFileName` adds. A body file with any other name was named by hand. */
export const BODY_FILE_ENDING = /\.[\da-f]{10}\.(?!json$)\w+$/

/** Whether to skip a file or a folder because it belongs to another tool. */
export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}
