export const useToggle = () => false;
