import { old } from './format.gts';

export const Title = <template>é</template>;
export const title = old();
