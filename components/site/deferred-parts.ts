export { ChapterForm } from '@/components/place/chapter-form';
export { OfferToast } from '@/components/place/offer-toast';
export { RingInput } from '@/components/rings/ring-input';
export { SearchDialog } from '@/components/search/search-dialog';
