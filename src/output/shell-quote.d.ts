// Importing the one function keeps the library's parser out of the bundle.
declare module 'shell-quote/quote' {
  export default function quote(words: readonly string[]): string;
}
