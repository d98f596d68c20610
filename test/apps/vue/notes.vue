<script setup>
import { parse } from "marked";

const html = parse("Some **bold** text, `code`, and a [link](https://example.com).");
</script>

<template><div v-html="html" /></template>
