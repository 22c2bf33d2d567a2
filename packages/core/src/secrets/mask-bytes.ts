import { contentsOfArchive, isArchive } from '../content/archives'
import { rewriteBytes } from '../content/text'
import type { Masker } from './masker'

const ARCHIVE_WARNING =
  'An archive or a compressed file holds a secret. It is saved as it is, since masking would corrupt it. Do not commit it.'

/** Masks binary data by shape and by known value, not by name. Each stand-in has the same length as its secret. */
export function maskBytes(masker: Masker, bytes: Buffer): Buffer {
  if (!isArchive(bytes)) return masker.keepingLengths(() => rewriteBytes(bytes, (text) => masker.bareText(text)))

  for (const content of contentsOfArchive(bytes)) warnOfSecretsIn(masker, content)
  return bytes
}

/** Adds a warning to the masker where this piece of an archive holds a secret. */
export function warnOfSecretsIn(masker: Masker, piece: Buffer): void {
  if (!masker.warnings.includes(ARCHIVE_WARNING) && masker.holdsSecret(piece.toString('latin1'))) {
    masker.warnings.push(ARCHIVE_WARNING)
  }
}
