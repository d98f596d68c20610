/** What a visitor does in each app, and the text or the element that must then appear. */
export const STEPS = {
  react: [
    { text: "Welcome" },
    { click: "#orders", text: "0042 on 11 June" },
    { click: "#latest", text: "Showing 1" },
    { click: "#notes", element: "a[href='mailto:team@example.com']" },
    { click: "#signup", text: "Invalid email" },
    { type: ["#email", "a@example.com"], text: "Looks good" },
    { click: "#send", text: "Sent to a@example.com" }
  ],
  vue: [
    { text: "Welcome" },
    { click: "#notes", element: "strong + code" },
    { click: "#tasks", text: "Next: nothing" },
    { type: ["#title", "Book-a-train"], click: "#add", text: "Next: Book a train" },
    { element: ".el-table__row + .el-table__row" },
    { click: "#show", text: "Last: Book a train" }
  ],
  svelte: [
    { text: "Welcome" },
    { click: "#search", text: "due 2024-03-01" },
    { type: ["#query", "dracla"], text: "Found: Dracula" },
    { click: "#settings", text: "Dark: false" },
    { click: "#dark", text: "Dark: true" },
    { click: "#about", text: "Version 1" },
    { click: "#save", text: "Saved in 1970" }
  ],
  editor: [
    { text: "Draft --> Review" },
    { click: "#append", text: "Review --> Done" },
    { click: "#draw", element: "#diagram .node + .node + .node" }
  ]
};
