import { boundedMap } from '../base/bounded-map'
import type { FreshMark, RecordedResponse } from '../content/messages'
import { alsoInClaims, rewriteResponse } from '../content/rewrite-response'
import { type Spell, Substitutions } from '../content/substitutions'
import { isDistinctive } from '../matching/fresh-marks'
import { timesIn } from '../matching/times'
import type { Place } from './place'
import type { Recording } from './recording'
import type { Amendment, Handle, Pass } from './turn'

/** A fresh value of this run. */
interface Entry {
  live: string
  /** The value to save. Where possible it is the previous recording's, so that recording again changes no file. */
  saved: string
  time?: string
  /** The exchanges that contain the value, starting with the one that first sent it. */
  holders: Handle[]
}

/** Tracks each fresh value while recording, from the request that first sent it to later exchanges that contain it. */
export class FreshLedger {
  /** The fresh values that are unique enough to be recognised in any later request. */
  readonly ids = new Substitutions()
  private readonly all = new Substitutions()
  private readonly byLive = boundedMap<string, Entry>(100_000)
  private readonly bySaved = boundedMap<string, Entry>(100_000)
  /** Each fresh time's offset from the present, such as `now-7d`. A time inside a name is listed both ways. */
  private readonly times = boundedMap<string, string>(100_000)
  /** For each pass, the previously saved responses whose fresh values have been reused, by path and position. */
  private readonly taken = new WeakMap<Pass, Set<string>>()

  constructor(
    private readonly amend: (handle: Handle, change: Amendment) => Promise<void>,
    private readonly depthLimit: number,
  ) {}

  timeOf(value: string): string | undefined {
    return this.times.get(value)
  }

  /**
   * Registers a request's fresh values, and returns its marks as they will be saved. `earlier` is its previous
   * recording.
   */
  async enter(
    marks: FreshMark[],
    { path, pass, handle, writeId }: Pick<Place, 'path' | 'pass' | 'handle' | 'writeId'>,
    earlier: Recording | undefined,
  ): Promise<FreshMark[]> {
    for (const { value } of marks) await this.giveBack(value)
    const reused = marks.map(({ value }) => (this.ids.has(value) ? this.byLive.get(value) : undefined))
    const old = this.earlierValues(marks, reused, path, pass, earlier)

    const saved = marks.map((mark, index): FreshMark => {
      const known = reused[index]
      if (known) return { ...mark, value: known.saved, use: 'again' }

      const entry = this.byLive.get(mark.value)
      if (entry?.holders[0] === handle) return { ...mark, value: entry.saved }
      const value = isDistinctive(mark) ? (old?.[index] ?? mark.value) : mark.value
      if (isDistinctive(mark))
        this.add({ live: mark.value, saved: value, time: mark.time, holders: [handle] }, writeId !== undefined)
      return { ...mark, value }
    })
    for (const entry of reused) if (entry) await this.share(entry, handle)
    return saved
  }

  /** Replaces this run's fresh values in a response with the values that are saved for them. */
  async translate(response: RecordedResponse, { identity, fresh, handle }: Place): Promise<RecordedResponse> {
    if (this.all.isEmpty && fresh.length === 0) return response

    const own = new Map(identity.fresh.map(({ value }, index) => [value, fresh[index]?.value ?? value]))
    const ownOnly = new Substitutions()
    for (const value of own.keys()) if (!this.all.has(value)) ownOnly.add(value)
    const found = new Set<Entry>()
    const replace = (value: string, spell: Spell): string | undefined => {
      const entry = this.byLive.get(value)
      if (entry && !own.has(value)) found.add(entry)
      const saved = own.get(value) ?? entry?.saved ?? value
      return saved === value ? undefined : spell(saved)
    }

    const translated = rewriteResponse(
      response,
      alsoInClaims((text) => this.all.replace(ownOnly.replace(text, replace), replace)),
      this.depthLimit,
    )
    for (const entry of found) await this.share(entry, handle)
    return translated
  }

  private add(entry: Entry, isFromWrite: boolean): void {
    const { live, saved, time } = entry
    const [found] = time ? timesIn(live) : []
    if (time) this.times.set(live, time).set(found?.text ?? live, time)
    // Unrelated exchanges often share a date, or a time in whole seconds. Only a more precise time works as an id.
    const isId = !found || found.text !== live || (!time?.startsWith('today') && /\.\d{3}|^\d{13}/.test(live))
    if (!(isId || (isFromWrite && !time?.startsWith('today')))) return

    this.byLive.set(live, entry)
    if (!time) this.bySaved.set(saved, entry)
    this.all.add(live)
    if (isId) this.ids.add(live)
  }

  private async share({ saved, holders }: Entry, handle: Handle): Promise<void> {
    if (holders.length < 1000 && !holders.includes(handle) && holders.push(handle) === 2) {
      const used = (mark: FreshMark): FreshMark => (mark.value === saved ? { ...mark, use: 'first' } : mark)
      await this.amend(holders[0] as Handle, ({ marks }) => ({ marks: { ...marks, fresh: marks.fresh?.map(used) } }))
    }
  }

  /** The fresh values that the previous recording has for this request, if one of its responses fits. */
  private earlierValues(
    marks: FreshMark[],
    reused: (Entry | undefined)[],
    path: string,
    pass: Pass,
    earlier: Recording | undefined,
  ): string[] | undefined {
    if (pass.appends || !earlier || marks.length === 0) return undefined
    const taken = this.taken.get(pass) ?? new Set()
    this.taken.set(pass, taken)

    const fitting = earlier.responses.flatMap(({ fresh = earlier.fresh ?? [] }, position) => {
      const fits = (old: FreshMark, index: number): boolean =>
        old.field === marks[index]?.field &&
        (reused[index] ? !!old.time || reused[index].saved === old.value : !!old.time || !this.bySaved.has(old.value))
      return fresh.length === marks.length && fresh.every(fits)
        ? [{ key: `${path} ${position}`, values: fresh.map(({ value }) => value) }]
        : []
    })
    const isSame = ({ values }: { values: string[] }): boolean =>
      marks.some(({ value, time }, index) => !time && value === values[index])
    const chosen = fitting.find(isSame) ?? fitting.find(({ key }) => !taken.has(key)) ?? fitting.at(-1)
    if (chosen) taken.add(chosen.key)
    return chosen?.values
  }

  /**
   * Resolves a collision. A seeded generator can produce an old value that is already being saved in place of another
   * live value. That other value is then saved as itself, in every exchange that contains it.
   */
  private async giveBack(value: string): Promise<void> {
    const entry = this.bySaved.get(value)
    if (!entry || entry.live === value) return

    this.bySaved.delete(value)
    entry.saved = entry.live
    const values = new Substitutions()
    values.add(value)
    const replace = alsoInClaims((text) => values.replace(text, (_, spell) => spell(entry.live)))
    for (const handle of entry.holders) {
      await this.amend(handle, ({ marks, content }) => ({
        content: rewriteResponse(content, replace, this.depthLimit),
        marks: {
          ...marks,
          fresh: marks.fresh?.map((mark) => (mark.value === value ? { ...mark, value: entry.live } : mark)),
        },
      }))
    }
  }
}
