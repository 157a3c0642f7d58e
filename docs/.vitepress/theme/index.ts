import TwoslashFloatingVue from "@shikijs/vitepress-twoslash/client"
import "@shikijs/vitepress-twoslash/style.css"
import { onContentUpdated, type Theme } from "vitepress"
import DefaultTheme from "vitepress/theme"
import { onMounted } from "vue"
import "./layout.css"
import { followTabs, showChosenMajor } from "./major.js"

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.use(TwoslashFloatingVue),
  setup: () => {
    onMounted(followTabs)
    onContentUpdated(showChosenMajor)
  }
} satisfies Theme
