export { ChapterForm } from '@/components/chapter/chapter-form';
export { OfferToast } from '@/components/chapter/offer-toast';
export { RingInput } from '@/components/diagram/ring-input';
export { SearchDialog } from '@/components/search/search-dialog';
