<script>
  import { Dialog, Switch, Tabs } from "bits-ui";

  let settings = $state({ isDark: false, since: new Date(0) });
  let saved = $state();
</script>

<Tabs.Root value="look">
  <Tabs.List>
    <Tabs.Trigger value="look">Look</Tabs.Trigger>
    <Tabs.Trigger id="about" value="about">About</Tabs.Trigger>
  </Tabs.List>
  <Tabs.Content value="look"><Switch.Root id="dark" bind:checked={settings.isDark} /></Tabs.Content>
  <Tabs.Content value="about">Version 1</Tabs.Content>
</Tabs.Root>
<p>Dark: {settings.isDark}</p>
<Dialog.Root onOpenChange={() => (saved = $state.snapshot(settings))}>
  <Dialog.Trigger id="save">Save</Dialog.Trigger>
  <Dialog.Portal>
    <Dialog.Content><Dialog.Title>Saved in {saved?.since.getUTCFullYear()}</Dialog.Title></Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
