// The script of the page. The build bundles it, and `toHtml` puts it in the page.
import type { PageData } from '../data.js';
import { element } from './dom.js';
import { findingList } from './list.js';
import { rowsOf } from './model.js';
import { notes } from './notes.js';
import { folderChart, header, roadChart } from './overview.js';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const rows = rowsOf(data);
const { node: findings, show } = findingList(rows, data);

document.title = `${data.project} · undeprecate scan`;
document.body.append(
  header(data, rows, show),
  element(
    'main',
    {},
    element(
      'div',
      { class: 'charts' },
      data.road && roadChart(data.road, rows, show),
      folderChart(rows, show),
    ),
    rows.length > 0 && findings,
    ...notes(data),
  ),
  element(
    'footer',
    { class: 'hint' },
    `This page was made by undeprecate ${data.version}. The scan changed no file.`,
  ),
);
