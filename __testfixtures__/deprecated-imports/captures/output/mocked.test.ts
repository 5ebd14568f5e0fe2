import './mocked';

vi.mock('./lib', () => ({ get: () => 2 }));
