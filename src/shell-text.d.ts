// The build imports a shell file as its text.
declare module '*.sh' {
  const text: string;
  export default text;
}

declare module '*.fish' {
  const text: string;
  export default text;
}
