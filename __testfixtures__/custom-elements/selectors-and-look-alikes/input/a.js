import { html as h } from 'lit';

h`<x-b @x-open=${go} exportparts="base: b" style=${styleMap({ '--x-top': 1 })}></x-b>`;
