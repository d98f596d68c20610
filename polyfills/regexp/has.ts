export default function has(text: string, part: string): boolean {
  return text.indexOf(part) >= 0;
}
