export { axiosInterceptor, axiosInterceptor as default } from './interceptor'
