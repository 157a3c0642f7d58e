/** Notices when a property of an object is read. */

const READ = Symbol("read")

/** Effect keeps a sent request alive for long. Clear `onRead` afterwards, or all that it refers to stays alive too. */
export interface Watcher {
  onRead: (() => void) | undefined
}

interface Watched {
  [READ]: () => unknown
}

/** Every watched object shares this getter. With a getter of its own, each would be slow to make and to read. */
const descriptor: PropertyDescriptor = {
  enumerable: true,
  get(this: Watched) {
    return this[READ]()
  }
}

/** Returns a shallow copy of the object that tells the watcher whenever the named property is read. */
export const watched = <A extends object>(original: A, name: keyof A, watcher: Watcher): A => {
  const copy = Object.create(Object.getPrototypeOf(original) as object) as A & Watched
  for (const key of Object.keys(original) as Array<keyof A>) {
    if (key !== name) (copy as A)[key] = original[key]
  }
  const value = original[name]
  copy[READ] = () => {
    watcher.onRead?.()
    return value
  }
  return Object.defineProperty(copy, name, descriptor)
}
