/**
 * The part of the pages' script that brings an element up to date in place. Nodes that have not changed stay as they
 * are, and so do the focus, the selection and the open sections in them.
 */
export const PATCH = `
const patchTree = (root, freshRoot) => {
  // An element with an id is the same one wherever it has moved to.
  const byId = new Map([...root.querySelectorAll("[id]")].map((element) => [element.id, element]))

  const patchAttributes = (old, fresh) => {
    for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
      const value = fresh.getAttribute(name)
      if (name === "open" || old.getAttribute(name) === value) continue
      if (value === null) old.removeAttribute(name)
      else old.setAttribute(name, value)
    }
  }

  const isSame = (old, fresh) =>
    old.nodeName === fresh.nodeName &&
    (old instanceof Element ? !old.id && old.dataset.key === fresh.dataset.key : old.data === fresh.data)

  const patch = (old, fresh) => {
    patchAttributes(old, fresh)
    const unused = new Set(old.childNodes)
    const wanted = [...fresh.childNodes].map((child) => {
      const match = child.id ? byId.get(child.id) : [...unused].find((candidate) => isSame(candidate, child))
      unused.delete(match)
      const node = match ?? document.importNode(child)
      if (node instanceof Element) patch(node, child)
      return node
    })
    for (const node of unused) if (node.parentNode === old) node.remove()

    let next = old.firstChild
    for (const node of wanted) {
      // Text is moved around an element, because moving the element would take its focus away.
      while (node instanceof Element && node.parentNode === old && next instanceof Text) next = next.nextSibling
      if (node === next) next = node.nextSibling
      else old.insertBefore(node, next)
    }
  }

  patch(root, freshRoot)
}
`
