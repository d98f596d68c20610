const USE = "new WeakRef(a);";

export const excused = [
  { "a.html": `<script nomodule>${USE}</script>` },
  { "a.html": '<script nomodule src="/a.js"></script>', "a.js": USE }
];

export const named = [
  { "a.html": `<script>${USE}</script>` },
  {
    "a.html": '<script nomodule src="/a.js"></script>',
    "b.html": '<script src="/a.js"></script>',
    "a.js": USE
  }
];
