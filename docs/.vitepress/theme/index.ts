import TwoslashFloatingVue from "@shikijs/vitepress-twoslash/client"
import "@shikijs/vitepress-twoslash/style.css"
import { onContentUpdated, type Theme } from "vitepress"
import DefaultTheme from "vitepress/theme"
import { onMounted } from "vue"
import "./layout.css"
import { followTabs, showChosenMajor } from "./major.js"

/** Keeps a popup on the screen: it opens upward if there is no room below, and moves again once its size is known. */
const popups = { themes: { twoslash: { strategy: "fixed", flip: true, handleResize: true } } }

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.use(TwoslashFloatingVue, popups),
  setup: () => {
    onMounted(followTabs)
    onContentUpdated(showChosenMajor)
  }
} satisfies Theme
