import * as toolbox from "./toolbox.js";

const element = (id) => document.getElementById(id);
const yesOrNo = (answer) => (answer ? "yes" : "no");

function render() {
  const text = element("text").value;
  const counts = toolbox.countCharacters(text).map(({ character, count }) => [character, count]);
  const { ltrim, rtrim, fulltrim } = toolbox.trims(element("messy").value);
  const form = {
    name: element("name").value,
    city: element("city").value,
    phone: element("phone")?.value
  };
  const outputs = {
    reversed: toolbox.reverse(text),
    palindrome: yesOrNo(toolbox.isPalindrome(text)),
    anagram: yesOrNo(toolbox.areAnagrams(text, element("other").value)),
    unrepeated: toolbox.firstUnrepeated(text) ?? "none",
    truncated: toolbox.truncate(text, Number(element("limit").value)),
    counts: toolbox.report(["Character", "Count"], counts),
    ltrim: JSON.stringify(ltrim),
    rtrim: JSON.stringify(rtrim),
    fulltrim: JSON.stringify(fulltrim),
    fields: JSON.stringify(toolbox.trimFields(form), null, 1)
  };
  Object.keys(outputs).forEach((id) => (element(id).textContent = outputs[id]));
}

export function mount() {
  document.addEventListener("input", render);
  render();
}
