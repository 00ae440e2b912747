export { ChapterForm } from '@/components/place/chapter-form';
export { OfferToast } from '@/components/place/offer-toast';
export { RingInput } from '@/components/diagram/ring-input';
export { SearchDialog } from '@/components/search/search-dialog';
