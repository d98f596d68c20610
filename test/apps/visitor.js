// Runs in the page before the app. It takes the steps in `STEPS`, and posts what happened.
(function () {
  const errors = [];
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  console.error = (...values) => errors.push(values.join(" "));

  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));

  async function take({ type, click, text, element }) {
    if (type) {
      const input = document.querySelector(type[0]);
      // React replaces the setter of `value` on the element itself.
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(input, type[1]);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await pause();
    }
    if (click) document.querySelector(click).click();
    // After an error there is little to wait for.
    for (let waited = 0; waited < (errors.length > 0 ? 40 : 600); waited++) {
      if (text ? document.body.innerText.includes(text) : document.querySelector(element))
        return true;
      await pause();
    }
    return false;
  }

  addEventListener("load", async () => {
    const failed = [];
    for (const step of self.STEPS) if (!(await take(step).catch(() => false))) failed.push(step);
    // A test may take `fetch` away.
    const request = new XMLHttpRequest();
    request.open("POST", "/report");
    request.send(JSON.stringify({ failed, errors, text: document.body.innerText }));
  });
})();
