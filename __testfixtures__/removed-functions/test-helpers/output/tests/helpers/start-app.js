export default function startApp(attrs) {
  return Object.assign({ autoboot: true }, attrs);
}
