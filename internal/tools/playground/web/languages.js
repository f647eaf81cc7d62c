// The languages, and the colours of their text.

const machine = String.raw`\/\/.*`;

// Each has a name, the pattern of a comment, its keywords, and a program to start from.
export const languages = {
  lfpl: {name: "LFPL", comment: String.raw`\/\/.*|\/\*[^]*?\*\/`, words: "def type datatype match with if then else let in main of",
    start: "def int double(int n) = 2 * n\n\nmain = double(21)\n", bounds: true, entry: true},
  pl: {name: "Prolog", comment: String.raw`%.*|\/\*[^]*?\*\/`, words: "is mod", start: "likes(ann, logic).\n\n?- likes(Who, logic).\n", query: true},
  tpl: {name: "T-Prolog", comment: String.raw`%.*|\/\*[^]*?\*\/`, words: "type prop is mod",
    start: "nat : type.\nzero : nat.\nsucc : nat -> nat.\n\neven : nat -> prop.\neven(zero).\neven(succ(succ(N))) :- even(N).\n\n?- even(succ(succ(zero))).\n", query: true},
  safe: {name: "Safe", comment: String.raw`--.*|\{-[^]*?-\}`, words: "module import data newtype type deriving case of let in where if then else do otherwise self",
    start: "double []!     = []\ndouble (x:xs)! = 2 * x : double xs\n\nmain = double [1, 2, 3]\n", bounds: true, entry: true},
  ml: {name: "mini-ML", comment: String.raw`\(\*[^]*?\*\)`, targets: true,
    words: "let rec and in fun function match with when if then else type of exception try raise for to downto while do done begin end as mod",
    start: "let () = print_int (6 * 7); print_newline ()\n"},
  hbal: {name: "HBAL", comment: machine, machine: true, bounds: true, entry: true, words: "diamond sub type boxed main",
    start: "diamond 1\n\nsub double(int @ r1) -> int @ r1\n    arith r1 <- r1 + r1\n    ret\n\nmain double(21)\n"},
  twam: {name: "TWAM", comment: machine, machine: true, words: "type prop clause query code"},
  svm: {name: "SVM", comment: machine, machine: true, bounds: true, entry: true, words: "fun data destroys reaches shares size cells heap stack",
    start: "fun main() : Int\n    BUILDENV [#6, #7]\n    PRIMOP *\n    DECREGION\n    POPCONT\n"},
  stal: {name: "STAL", comment: machine, machine: true, words: "result type data code tuple global forall exists",
    start: "result int\n\ncode main: {sp: nil}\n    mov r1, 6\n    mul r1, r1, 7\n    halt[int]\n"},
  seck: {name: "etySECK", comment: machine, machine: true, words: "regions program else and",
    start: "program int ! {} {\n  quote 6\n  quote 7\n  mul\n}\n"},
};

// stageText is for any stage of a certificate.
export const stageText = {comment: machine, machine: true, words: [
  ...Object.values(languages).filter(l => l.machine).map(l => l.words), "def let val rec in end case of if then match with",
].join(" ")};

// tokens returns, for each line of a text, its pieces as [kind, text].
export function tokens(text, language) {
  const keywords = new Set(language.words.split(" "));
  const quoted = language.machine || language.query ? String.raw`'(?:\\.|[^'\\\n])*'` : String.raw`"(?:\\.|[^"\\\n])*"`;
  const place = language.machine ? String.raw`|\bat \d+:\d+` : "";
  const pattern = new RegExp(String.raw`(${language.comment}${place})|(${quoted})|(\d\w*)|([\p{L}_][\p{L}\d_$']*)|\s+|[^]`, "gu");
  const lines = [[]];
  for (const [piece, comment, string, number, word] of text.matchAll(pattern)) {
    const indented = lines.at(-1).length === 1 && lines.at(-1)[0][1].trim() === "";
    const kind = comment ? "comment" : string ? "string" : number ? "number" : !word ? ""
      : keywords.has(word) && !(indented && word === "sub") ? "keyword" : language.machine && indented ? "instruction" : /^\p{Lu}/u.test(word) ? "capital" : "";
    piece.split("\n").forEach((part, i) => {
      if (i > 0) lines.push([]);
      if (part) lines.at(-1).push([kind, part]);
    });
  }
  return lines;
}
