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

/** Named for its content, so that it can be put in place before the recording that names it. */
export function bodyFileName(recordingFileName: string, contentDigest: string, extension: string): string {
  return `${recordingFileName.replace(/\.json$/, '')}.${contentDigest.slice(0, 10)}.${extension}`
}

/** What `bodyFileName` adds. A body file with any other name was named by hand. */
export const BODY_FILE_ENDING = /\.[\da-f]{10}\.(?!json$)\w+$/

/** Tools keep their own files under these names. */
export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}
