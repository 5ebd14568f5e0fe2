import { useState } from 'react';

let warnedUseOpen = false;

/**
 * @deprecated Use useToggle instead. This will be removed in a future major release.
 * @deprecationExpectedRemoval v10
 */
export const useOpen = () => {
  if (!warnedUseOpen) {
    warnedUseOpen = true;
    console.warn('useOpen is deprecated. Use useToggle instead. This will be removed in a future major release.');
  }
  return useState(false);
};
