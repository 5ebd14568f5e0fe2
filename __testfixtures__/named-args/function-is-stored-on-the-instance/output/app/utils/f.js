export default function () { this.set('title', 'second') }
