// No helper, so the rows may be a proxy.
export default {
  compute(rows) {
    return rows.isAny('isLate');
  },
};
