/** The build writes `out/english-words.txt` and embeds it in each bundle. */
declare module '*.txt' {
  const text: string;
  export default text;
}
