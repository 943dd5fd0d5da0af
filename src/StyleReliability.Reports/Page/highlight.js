
const keywords = new Set(`abstract and as async await base bool break byte case catch char checked class const continue decimal default delegate do
  double else enum event explicit extern false finally fixed float for foreach get global goto if implicit in init int interface internal is lock long
  nameof namespace new not null object operator or out override params partial private protected public readonly record ref required return sbyte
  sealed set short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using var virtual
  void volatile when where while with yield`.split(/\s+/));

// A comment or a string that is never closed runs to the end, so no text is searched twice.
const tokenPattern = comment => new RegExp([
  comment,
  /(?<raw>\${0,9}(?<quotes>"{3,})[^]*?(?:\k<quotes>|$))/,
  /(?<verbatim>(?:@\$?|\$@)"(?:[^"]+|"")*"?)/,
  /(?<string>\$?"(?:[^"\\\n]+|\\.)*"?|'(?:[^'\\\n]|\\[^'\n]{1,9}|\\')')/,
  /(?<directive>#(?:if|elif|else|endif|region|endregion|define|undef|pragma|nullable|line|error|warning)\b[^\n]*)/,
  /(?<number>\d\w*(?:\.\d\w*)?)/,
  /(?<word>[\p{L}_][\p{L}\p{N}_]*)/,
].map(part => part.source).join("|"), "gu");

const csharpTokens = tokenPattern(/(?<comment>\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))/);

// Markup has slashes of its own, as in an address, so there a comment of C# must follow a space.
const razorTokens = tokenPattern(/(?<comment>(?<!\S)\/\/[^\n]*|(?<!\S)\/\*[^]*?(?:\*\/|$)|@\*[^]*?(?:\*@|$))/);

function kindOf({ 0: text, groups }) {
  if (groups.word) return keywords.has(text) ? "keyword" : "";
  return ["comment", "directive", "number"].find(kind => groups[kind]) ?? "string";
}

// A file as lines, each a list of [text, kind]. Plain text has the kind "".
function highlight(text, path) {
  const lines = [[]];
  let done = 0;
  function addUpTo(end, kind) {
    text.slice(done, end).split("\n").forEach((piece, i) => {
      if (i > 0) lines.push([]);
      if (piece) lines.at(-1).push([piece, kind]);
    });
    done = end;
  }
  for (const token of text.matchAll(/\.cs$/i.test(path) ? csharpTokens : razorTokens)) {
    const kind = kindOf(token);
    if (!kind) continue;
    addUpTo(token.index, "");
    addUpTo(token.index + token[0].length, kind);
  }
  addUpTo(text.length, "");
  if (lines.length > 1 && lines.at(-1).length === 0) lines.pop();
  return lines;
}
