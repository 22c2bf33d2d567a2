import zlib from 'node:zlib'

/** The first bytes, in hex, of zip, gzip, bzip2, xz, zstd, LZ4, 7z, RAR and ar files. */
const MAGIC =
  /^(504b0304|1f8b08|425a683[1-9]314159|fd377a585a00|28b52ffd|04224d18|377abcaf271c|526172211a07|213c617263683e0a)/
const TAR_MARK = { text: 'ustar', start: 257 }
const ZIP_ENTRY = Buffer.from('PK\x03\x04')

const MOST_UNPACKED = 8 << 20
const MOST_ENTRIES = 200

/** Whether these bytes start an archive or a compressed file, which has checksums that any change would break. */
export function isArchive(bytes: Buffer): boolean {
  const mark = bytes.toString('latin1', TAR_MARK.start, TAR_MARK.start + TAR_MARK.text.length)
  return MAGIC.test(bytes.toString('hex', 0, 8)) || (mark === TAR_MARK.text && bytes.subarray(0, 512).includes(0))
}

/** Yields the archive's raw bytes, and then the unpacked contents of a gzip or zip file, up to a size limit. */
export function* contentsOfArchive(archive: Buffer): Generator<Buffer> {
  yield archive

  const isGzip = archive[0] === 0x1f
  let room = MOST_UNPACKED
  for (const packed of isGzip ? [archive] : deflatedEntriesOf(archive)) {
    try {
      const options = { maxOutputLength: room, finishFlush: zlib.constants.Z_SYNC_FLUSH }
      const content = (isGzip ? zlib.gunzipSync : zlib.inflateRawSync)(packed, options)
      room -= content.length
      yield content
    } catch {
      // It is too large or damaged, and what follows is likely to be as well.
      return
    }
  }
}

/** The deflated entries of a zip file. Each slice runs to the end of the file, since inflating stops by itself. */
function* deflatedEntriesOf(zip: Buffer): Generator<Buffer> {
  let start = zip.indexOf(ZIP_ENTRY)
  for (let count = 0; start >= 0 && start + 30 < zip.length && count < MOST_ENTRIES; count++) {
    const isDeflated = zip.readUInt16LE(start + 8) === 8
    if (isDeflated) yield zip.subarray(start + 30 + zip.readUInt16LE(start + 26) + zip.readUInt16LE(start + 28))
    start = zip.indexOf(ZIP_ENTRY, start + 30)
  }
}
