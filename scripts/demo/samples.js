/** Calls to the example's functions, in ES5, each with its right result. */
export const SAMPLES = [
  ['reverse("a👩🏽‍🚀🇯🇵🇫🇷e\\u0301")', "e\u0301🇫🇷🇯🇵👩🏽‍🚀a"],
  ['isPalindrome("Ésope reste ici et se repose")', true],
  ['isPalindrome("toolbox")', false],
  ['areAnagrams("Dormitory", "dirty room!")', true],
  ['areAnagrams("aab", "abb")', false],
  [
    'countCharacters("😀a 😀")',
    [
      { character: "😀", count: 2 },
      { character: "a", count: 1 }
    ]
  ],
  ['firstUnrepeated("swiss")', "w"],
  ['firstUnrepeated("abab")', null],
  ['truncate("The quick brown fox", 12)', "The quick…"],
  ['truncate("Unbreakable", 5)', "Unbr…"],
  [
    'report(["Item", "Stock"], [["tea", 7], ["coffee", 12]])',
    "Item    Stock\n------  -----\ntea         7\ncoffee     12"
  ],
  ["trimField(null)", ""],
  ['trimFields({ name: " a ", age: 7, city: undefined })', { name: "a", age: "7", city: "" }],
  ['trims(" a  b \\n c ")', { ltrim: "a  b \n c ", rtrim: " a  b \n c", fulltrim: "a b\nc" }]
];

/** An ES5 expression for the JSON of all results. */
export const RUN_SAMPLES = `JSON.stringify([${SAMPLES.map(([call]) => `toolbox.${call}`).join(", ")}])`;
