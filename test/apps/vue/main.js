import "element-plus/dist/index.css";
import { createPinia } from "pinia";
import { createApp, h } from "vue";
import { createRouter, createWebHashHistory, RouterLink, RouterView } from "vue-router";
import Tasks from "./tasks.vue";

const routes = [
  { path: "/", component: { render: () => h("h1", "Welcome") } },
  { path: "/tasks", component: Tasks },
  { path: "/notes", component: () => import("./notes.vue") }
];
const link = (id) => h(RouterLink, { id, to: `/${id}` }, () => id);

createApp({ render: () => [link("tasks"), link("notes"), h(RouterView)] })
  .use(createPinia())
  .use(createRouter({ history: createWebHashHistory(), routes }))
  .mount("#app");
