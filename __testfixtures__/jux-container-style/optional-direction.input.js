import { jux } from 'juxscript';

const row = ({ direction }) => jux.container('a', { direction });
