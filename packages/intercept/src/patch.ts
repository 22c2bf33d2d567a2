export type Undo = () => void

/** Shared by the ESM and CommonJS copies of this module, whose patches may lie on top of each other. */
const LAYER = Symbol.for('swetch.patch')

interface Layer {
  below: unknown
  isUndone: boolean
}

const layerOf = (value: unknown): Layer | undefined => (value as { [LAYER]?: Layer } | undefined)?.[LAYER]

/**
 * Replaces a property, and returns the undo. Patches may be undone in any order, and an app may keep
 * a replacement for ever, so each must stand aside by itself once `isActive` says false.
 */
export function patch<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  replace: (below: Owner[Name], isActive: () => boolean) => object,
): Undo {
  const layer: Layer = { below: owner[name], isUndone: false }
  const replacement = replace(owner[name], () => !layer.isUndone)
  owner[name] = Object.defineProperty(replacement, LAYER, { value: layer, configurable: true }) as Owner[Name]

  return () => {
    layer.isUndone = true
    let top: unknown = owner[name]
    while (layerOf(top)?.isUndone) top = layerOf(top)?.below
    // Where there was nothing, a library may have taken the replacement for the default, and made none of its own.
    if (top !== undefined) owner[name] = top as Owner[Name]
  }
}

export function undoAll(undos: Undo[]): Undo {
  return () => {
    for (const undo of undos.splice(0).reverse()) undo()
  }
}
