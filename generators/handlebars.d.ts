// The build of Handlebars in one file. It loads in a fifth of the time of the main entry, and needs nothing of Node.
declare module 'handlebars/dist/handlebars.min.js' {
  import Handlebars from 'handlebars'
  export default Handlebars
}
