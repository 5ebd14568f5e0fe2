import { Component } from '@angular/core';

@Component({
  template: `<k-tab [closed]="shut" (k-close)="go()" /><k-tab [attr.closed]="shut"></k-tab>`,
  styles: ['k-tab[closed] { color: red; }'],
})
export class Tabs {
  shut = false;
}
