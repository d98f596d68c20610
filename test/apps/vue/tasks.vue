<script setup>
import { useLocalStorage } from "@vueuse/core";
import { ElButton, ElDialog, ElInput, ElMessage, ElTable, ElTableColumn } from "element-plus";
import { defineStore } from "pinia";
import { ref } from "vue";

const store = defineStore("tasks", {
  state: () => ({ tasks: [{ title: "Pack", done: true }] }),
  getters: { open: ({ tasks }) => tasks.findLast(({ done }) => !done)?.title ?? "nothing" }
})();
const title = useLocalStorage("title", "");
const isOpen = ref(false);

function add() {
  store.tasks.push({ title: title.value.replaceAll("-", " "), done: false });
  ElMessage("Added");
}
</script>

<template>
  <ElInput id="title" v-model="title" />
  <ElButton id="add" @click="add">Add</ElButton>
  <ElButton id="show" @click="isOpen = true">Show</ElButton>
  <p>Next: {{ store.open }}</p>
  <ElTable :data="store.tasks"><ElTableColumn prop="title" label="Title" /></ElTable>
  <ElDialog v-model="isOpen">Last: {{ store.tasks.at(-1).title }}</ElDialog>
</template>
