import type { extendingRequests } from '#shared/api/extending.ts';
import type { Feature } from '../project/feature.ts';

type Requests = typeof extendingRequests;

/** The share of the feature that answers the requests with this prefix. */
export type Part<Prefix extends string> = Required<
  Pick<
    Feature<Pick<Requests, keyof Requests & `${Prefix}.${string}`>>,
    'requests' | 'commands' | 'operations'
  >
>;
